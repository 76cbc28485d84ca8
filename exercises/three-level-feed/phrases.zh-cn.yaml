# Gestures
Up, up, down: 上、上、下
Drag up: 向上拖动
Drag down: 向下拖动
Slanted flick left: 斜向左快滑
Slanted flick right: 斜向右快滑

# Titles
a vertical drag on a list: 在列表上纵向拖动
going up moves the header, and the list once that is hidden: 向上时移动头部，头部收起后滚动列表
going down scrolls the list, and moves the header once that is at its top: 向下时滚动列表，列表到顶后移动头部
asks the list that is on the screen: 以屏幕上的那个列表为准
keeps its owner when it turns sideways: 中途转为横向，归属不变
a sideways drag on a list: 在列表上横向拖动
turns the page when slow: 慢速时翻页
turns the page when fast: 快速时翻页
the header: 头部
follows a drag on its button or the tabs, wherever the list is: 不论列表滚到哪里，都跟随按钮或标签上的拖动
flings, and a touch stops it without clicking: 能惯性滑动，触摸会让它停下且不触发点击
a shaky tap clicks a row, the button or a tab: 带抖动地轻点行、按钮或标签，会触发它的点击

# Messages
'{message}, at density {#density}': 屏幕密度为 {density} 时，{message}
'{what} should move the header and nothing else': '{what}，应当只移动头部'
'{what} should move the list and nothing else': '{what}，应当只滚动列表'
'{what} should move the pager and nothing else': '{what}，应当只移动 ViewPager'
'{what} should move the header its way': '{what}，应当让头部顺着手指移动'
'{what} should move the list its way': '{what}，应当让列表顺着手指滚动'
'{what} should move the pager its way': '{what}，应当让 ViewPager 顺着手指翻页'
a long drag up on the header should hide it: 在头部上向上长距离拖动，应当收起头部
the header should go on after a flick: 快滑之后，头部应当继续移动
a touch that stops the header should click nothing: 让头部停下的那次触摸不应触发任何点击
a touch should stop the header: 触摸应当让头部停下
a shaky tap should click its row: 带抖动的轻点应当触发所在行的点击
a shaky tap should click the button: 带抖动的轻点应当触发按钮的点击
a shaky tap on a tab should turn to its page: 带抖动地轻点标签，应当翻到对应的页
a slow, slanted drag up: 斜向上慢速拖动
a fast, slanted drag up: 斜向上快速拖动
with the header hidden, a drag up: 头部收起后向上拖动
with the list scrolled, a drag down: 列表已滚动，再向下拖动
with the list at its top, a drag down: 列表位于顶部，再向下拖动
'on page {#page}, with its list scrolled, a drag down': 当前页 page{page} 的列表已滚动，再向下拖动
'on page {#page}, with its list at its top, a drag down': 当前页 page{page} 的列表位于顶部，再向下拖动
a drag up that then goes sideways: 向上拖动再转为横向
with the header hidden, a drag up that then goes sideways: 头部收起后，向上拖动再转为横向
'with the header open, a {pace} swipe left and 35 degrees up': 头部展开，向左偏上 35 度{pace}滑动
'with the header hidden, a {pace} swipe right and 35 degrees down': 头部收起后，向右偏下 35 度{pace}滑动
a drag up from the button: 从按钮开始向上拖动
with the list scrolled, a drag down from a tab: 列表已滚动，再从标签开始向下拖动
with the header partway and the list scrolled, a drag down on the list: 头部停在半路且列表已滚动，再在列表上向下拖动
slow: 慢速
fast: 快速
