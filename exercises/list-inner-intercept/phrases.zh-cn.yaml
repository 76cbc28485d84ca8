# Gestures
Scroll up: 向上滚动
Swipe left at 40°: 向左斜 40° 滑动
Swipe right at 40°: 向右斜 40° 滑动
Tap a row: 轻点一行
Tap Play: 轻点 Play

# Titles
a vertical drag scrolls the list: 纵向拖动会滚动列表
a vertical drag stays with the list when it turns sideways: 纵向拖动中途转为横向，手势仍归列表
a slow sideways drag turns the page: 慢速横向拖动会翻页
a fast sideways drag turns the page: 快速横向拖动会翻页
a wobble within touch slop decides nothing: TouchSlop 以内的抖动不影响判断
a tap clicks: 轻点会触发点击
a tap that jitters clicks: 带抖动的轻点也会触发点击
a drag from a button follows the same rules: 从按钮上开始的拖动遵循同样的规则
each gesture is judged afresh: 每个手势都重新判断

# Messages
'at density {#density}, {message}': 屏幕密度为 {density} 时，{message}
'{drag}, should not move the pager': '{drag}，不应移动 ViewPager'
'{drag}, should scroll the list': '{drag}，应当滚动列表'
'{drag}, should click nothing': '{drag}，不应触发任何点击'
'{drag}, should turn one page': '{drag}，应当翻一页'
'{drag}, should scroll the list for one event at most': '{drag}，列表最多只应在一个事件里滚动'
'{tap} should click its row': '{tap}，应当触发所在行的点击'
a tap on Play should click it: 轻点 Play 按钮，应当触发它的点击
a tap that jitters within touch slop on Play should click it: 轻点 Play 按钮并在 TouchSlop 以内抖动，应当触发它的点击
a drag left that begins with a wobble of 4 dp up should turn one page: 先向上抖动 4 dp 再向左拖动，应当翻一页
'{drag}, that then goes sideways': '{drag}，再转为横向'
'{drag}, from a Play button': 从 Play 按钮上开始，{drag}
'{drag}, after a cancelled scroll': 在一次滚动被取消之后，{drag}
'{drag}, after a page turn': 在翻页之后，{drag}
'{drag}, after a scroll': 在滚动之后，{drag}
'a {pace} drag {way}, {#slant} degrees off the vertical': 向{way}{pace}拖动（偏离竖直方向 {slant} 度）
'a {pace} drag {way}, 0 degrees off the vertical': 竖直向{way}{pace}拖动
'a {pace} drag {way}, {#slant} degrees off the horizontal': 向{way}{pace}拖动（偏离水平方向 {slant} 度）
'a {pace} drag {way}, 0 degrees off the horizontal': 水平向{way}{pace}拖动
a tap: 轻点
a tap that jitters within touch slop: 轻点并在 TouchSlop 以内抖动
slow: 慢速
fast: 快速
left: 左
right: 右
up: 上
down: 下
