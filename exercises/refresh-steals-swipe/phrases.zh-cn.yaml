# Gestures
Sagging swipe left: 向左偏下滑动
Sagging swipe right: 向右偏下滑动
Slanted pull: 斜着下拉
Tap: 轻点

# Titles
a swipe: 横滑
turns the page when slow: 慢速时翻页
turns the page when fast: 快速时翻页
stays with the pager when it turns downward: 中途转为向下，手势仍归 ViewPager
a pull: 下拉
refreshes when slow: 慢速时刷新
refreshes when fast: 快速时刷新
refreshes after a sideways wobble within touch slop: 先在 TouchSlop 以内横向抖动，之后仍能刷新
does not refresh if it is short: 距离很短时不刷新
a shaky tap clicks: 带抖动的轻点会触发点击
each gesture is judged afresh: 每个手势都重新判断

# Messages
'{message} (density {#density}, library {=version}); what happened': 屏幕密度为 {density}、库版本为 {version} 时，{message}；触发的回调
'{message} (density {#density}, library {=version}); pages turned': 屏幕密度为 {density}、库版本为 {version} 时，{message}；翻过的页数
'{what} should turn the page and not refresh': '{what}，应当翻页且不刷新'
'{what} should refresh and not turn the page': '{what}，应当刷新且不翻页'
a pull of 60 dp should do nothing: 下拉 60 dp，不应有任何效果
a tap that shakes within touch slop should click its page: 轻点并在 TouchSlop 以内抖动，应当触发所在页面的点击
'a {pace} swipe {way} that sags by {#sag} degrees': 向{way}{pace}滑动并往下偏 {sag} 度
a swipe that then goes a long way down: 横滑之后再向下移动很远
'a {pace} pull, {#slant} degrees off the vertical,': 偏离竖直方向 {slant} 度{pace}下拉
a pull that begins with a 6 dp wobble: 先抖动 6 dp 再下拉
a level swipe: 水平滑动
after a swipe, a pull: 横滑之后再下拉
after a pull, a swipe: 下拉之后再横滑
after a cancelled swipe, a pull: 横滑被取消之后再下拉
slow: 慢速
fast: 快速
left: 左
right: 右
