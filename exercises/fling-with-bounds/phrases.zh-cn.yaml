# Gestures
Flick left: 向左快滑
Flick right: 向右快滑
Flick, then touch: 快滑后触摸

# Titles
carries on after a flick, either way: 向左或向右快滑后都继续滑动
glides, and comes to rest: 平滑地移动，最终静止下来
does not stall before the end of a fling: 惯性滑动不会中途卡住
goes by the velocity at the lift: 以抬起时的速度为准
flings only above the minimum velocity: 超过最小速度才惯性滑动
goes no further than at the maximum velocity: 滑动距离不超过最大速度时的距离
stops at either end: 到两端就停下
follows and flings a finger that rested first: 手指先停留，之后仍能拖动和惯性滑动
does not fling after a pause: 停顿后抬起，不惯性滑动
does not fling a cancelled gesture: 手势被取消，不惯性滑动
is stopped by a touch: 触摸能让它停下
still follows a drag, and stops it at the ends: 仍然跟随拖动，到两端就停下

# Messages
'{what}, at density {#density}, should change scrollX by about {#wanted} after the lift, not by {#found}': 屏幕密度为 {density} 时，{what}，抬起后 scrollX 应当变化约 {wanted}，实际变化了 {found}
a flick to the left: 向左快滑
a flick to the right: 向右快滑
a slow drag that ends in a flick: 先慢速拖动再快滑
a drag to the left that ends in a flick to the right: 先向左拖动再向右快滑
a lift at 125 dp/s: 以 125 dp/s 的速度滑动
a flick at 12,000 dp/s: 以 12,000 dp/s 的速度快滑
a flick after a rest of 600 ms: 停留 600 ms 后快滑
a flick should carry on: 快滑之后应当继续滑动
a fling should glide, not jump: 惯性滑动应当平滑，不应跳变
after a fling, nothing should ask for more frames: 惯性滑动结束后，不应再请求新的帧
a fling should run to its end, so that a later redraw moves nothing: 惯性滑动应当进行到底，之后再重绘也不应有移动
a lift at 47 dp/s, at density 4, should fling nothing: 屏幕密度为 4 时，以 47 dp/s 的速度抬起，不应触发惯性滑动
a fling should never pass the start: 惯性滑动不应越过起点
a fling should never pass the end: 惯性滑动不应越过终点
a hard flick should stop exactly at the end that it goes towards: 用力快滑后，应当恰好停在滑向的那一端
a drag after a rest of 600 ms should follow the finger: 停留 600 ms 后拖动，应当跟随手指
a finger that pauses before it lifts should fling nothing: 手指停顿之后再抬起，不应触发惯性滑动
a cancelled gesture should fling nothing: 被取消的手势不应触发惯性滑动
a tap after it should fling nothing: 手势被取消之后再轻点，不应触发惯性滑动
a touch should stop the fling where it is: 触摸应当让惯性滑动停在当前位置
a drag should follow the finger: 拖动时应当跟随手指
a drag should stop at the end: 拖动到终点应当停下
a drag should stop at the start: 拖动到起点应当停下
