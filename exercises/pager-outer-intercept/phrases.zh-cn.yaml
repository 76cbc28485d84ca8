# Gestures
Swipe left at 40°: 向左斜 40° 滑动
Swipe right at 40°: 向右斜 40° 滑动
Flick left: 向左快滑
Scroll up: 向上滚动
Tap a row: 轻点一行

# Titles
a sideways drag: 横向拖动
turns the page, in either direction: 向左向右都能翻页
turns the page at 40 degrees, when slow: 斜 40 度慢速拖动时翻页
turns the page at 40 degrees, when fast: 斜 40 度快速拖动时翻页
turns the page after a vertical wobble within touch slop: 先在 TouchSlop 以内纵向抖动，之后仍能翻页
a vertical drag: 纵向拖动
scrolls the list when slow: 慢速时滚动列表
scrolls the list when fast: 快速时滚动列表
stays with the list when it turns sideways: 中途转为横向，手势仍归列表
scrolls the list after a sideways wobble within touch slop: 先在 TouchSlop 以内横向抖动，之后仍滚动列表
a tap: 轻点
clicks its row: 触发所在行的点击
clicks its row when it jitters within touch slop: 在 TouchSlop 以内抖动，仍触发所在行的点击
each gesture: 每个手势
is judged afresh: 都重新判断
is judged afresh after one that was cancelled: 上一个手势被取消后，仍重新判断
a touch while a page is settling: 页面归位途中的触摸
never leaves the pager between pages, if it is a tap: 如果是轻点，ViewPager 不会停在两页之间
never leaves the pager between pages, if it moves: 如果有移动，ViewPager 不会停在两页之间

# Messages
'{what} should scroll the list': '{what}，应当滚动列表'
'{what} should not scroll the list': '{what}，不应滚动列表'
'{what} should turn one page': '{what}，应当翻一页'
'{what} should not move the pager': '{what}，不应移动 ViewPager'
'{what} should click its row': '{what}，应当触发所在行的点击'
'{what} should not leave the pager between pages': '{what}，不应让 ViewPager 停在两页之间'
'{what}, at density {#density},': 屏幕密度为 {density} 时，{what}
'after {earlier}, {what}': '{earlier}之后，再{what}'
'{what} {#delay} ms after a page is let go': 松开页面 {delay} ms 后{what}
'a {pace} drag to the {side}, {#slant} degrees off the horizontal': 向{side}{pace}拖动（偏离水平方向 {slant} 度）
'a {pace} drag to the {side}, 0 degrees off the horizontal': 水平向{side}{pace}拖动
'a {pace} drag {way}, {#slant} degrees off the vertical': 向{way}{pace}拖动（偏离竖直方向 {slant} 度）
'a {pace} drag {way}, 0 degrees off the vertical': 竖直向{way}{pace}拖动
'a {pace} drag {way} that then goes sideways': 向{way}{pace}拖动再转为横向
'a drag to the left that begins with a wobble of {#wobble} px up, within the slop of {#slop} px,': 先向上抖动 {wobble} px（TouchSlop 为 {slop} px）再向左拖动
a drag up that begins with a sideways wobble: 先横向抖动再向上拖动
a tap that slips 1 px sideways: 轻点并横向偏移 1 px
'a tap that slips {#reach} px, within the slop of {#slop} px': 轻点并偏移 {reach} px（TouchSlop 为 {slop} px）
a tap that slips at a slant, within touch slop: 轻点并在 TouchSlop 以内斜向偏移
'a tap that shakes up to {#reach} px from where it began': 轻点并在落点周围 {reach} px 内抖动
a cancelled touch: 按下又被取消
a page turn: 翻页
another tap: 轻点一次
a slow tap: 按下稍久再抬起
a short sideways drag: 横向拖动一小段
a cancelled sideways drag: 横向拖动被取消
a cancelled vertical drag: 纵向拖动被取消
very slow: 极慢速
slow: 慢速
fast: 快速
left: 左
right: 右
up: 上
down: 下
