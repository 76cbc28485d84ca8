# Gestures
Swipe the text: 在文字上滑动
Swipe along Next: 沿 Next 滑动
Tap Next: 轻点 Next

# Titles
with paging off, a drag on the text moves nothing: 翻页关闭时，在文字上拖动不会移动页面
with paging off, a drag on a button moves nothing: 翻页关闭时，在按钮上拖动不会移动页面
with paging off, a button keeps its gesture: 翻页关闭时，按钮仍持有自己的手势
with paging off, setCurrentItem arrives: 翻页关闭时，setCurrentItem 仍能到达目标页
with paging on, drags turn the page: 翻页开启时，拖动可以翻页
turning paging off in mid-drag ends on a page: 拖动途中关闭翻页，最终停在完整的一页上

# Messages
a slow drag should not move the pages: 慢速拖动不应移动页面
a fast drag should not move the pages: 快速拖动不应移动页面
a slow drag from Next should not move the pages: 从 Next 开始的慢速拖动不应移动页面
a fast drag from Next should not move the pages: 从 Next 开始的快速拖动不应移动页面
a finger that slides along Next should click it: 手指沿着 Next 滑动，应当触发它的点击
a tap should click Next: 轻点应当触发 Next 的点击
setCurrentItem should set the pages moving: setCurrentItem 应当让页面开始移动
setCurrentItem should glide, not jump: setCurrentItem 应当平滑滚动，而不是直接跳过去
a touch during the glide should not leave the pager between pages: 平滑滚动途中的触摸不应让 ViewPager 停在两页之间
'{when}, a drag on the text should turn the page': '{when}，在文字上拖动应当翻页'
'{when}, a drag on Next should turn the page': '{when}，在 Next 上拖动应当翻页'
turned off, a drag should move nothing: 关闭翻页后，拖动不应移动页面
a drag from the text should not be left between pages: 从文字开始的拖动不应停在两页之间
a drag from Next should not be left between pages: 从 Next 开始的拖动不应停在两页之间
the next drag should move nothing: 下一次拖动不应移动页面
at first: 初始状态下
with paging turned on again: 重新开启翻页后
