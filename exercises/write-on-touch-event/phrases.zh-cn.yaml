# Gestures
Tap the shutter: 轻点快门
Hold the shutter: 长按快门
Leave and return: 滑出再滑回
Cancelled press: 按下后被取消

# Titles
the view is pressed from DOWN: View 从 DOWN 起处于按下状态
a tap clicks once: 轻点触发一次点击
the click is posted: 点击是投递出去的
a long press long-clicks on time: 长按准时触发
an unhandled long press clicks too: 长按未被处理时，还会触发点击
a finger may roam within the bounds plus slop: 手指可以在边界加 TouchSlop 的范围内任意移动
leaving by any edge ends the press: 从任何一条边离开都会结束按压
leaving ends the press for good: 离开之后，按压彻底结束
CANCEL ends the press: CANCEL 会结束按压
a tap clicks however the last gesture ended: 不管上一个手势如何结束，轻点都触发点击
a press soon after a tap has its own timer: 紧接着轻点的下一次按压单独计时

# Messages
the answer should not use View's own onTouchEvent: 答案不应使用 View 自己的 onTouchEvent
the view should not be pressed once the gesture is over: 手势结束后，View 不应处于按下状态
the view should be pressed from DOWN: View 应当从 DOWN 起处于按下状态
the view should be pressed from DOWN until the finger lifts: 从 DOWN 到手指抬起，View 应当一直处于按下状态
'a tap of {#time} ms should click once, and do no more': 持续 {time} ms 的轻点，应当只触发一次点击
the click should run after onTouchEvent has returned: 点击应当在 onTouchEvent 返回之后执行
the click should run straight after UP: 点击应当紧接着 UP 执行
a handled long press should long-click once, and not click: 长按被处理时，应当只触发一次长按，不触发点击
the long click should come at the long-press timeout: 长按应当在到达长按超时的那一刻触发
when the listener returns false, UP should click: 监听器返回 false 时，UP 应当触发点击
the click should wait for UP: 点击应当等到 UP 才触发
a finger that stays within slop of each edge should click: 手指超出各条边都不到 TouchSlop，应当触发点击
a finger that stays within slop of each edge should long-click: 手指超出各条边都不到 TouchSlop，应当触发长按
moving should not put off the long click: 移动手指不应推迟长按
'a finger more than slop past the {side} edge should unpress the view': 手指越过{side}边缘超过 TouchSlop，应当解除按下状态
'nothing should follow leaving by the {side} edge': 手指从{side}边缘离开之后，不应触发点击或长按
coming back should not press the view again: 手指滑回来时，View 不应再次进入按下状态
nothing should follow leaving, even if the finger comes back: 手指离开之后，即使再回来，也不应触发点击或长按
nothing should follow CANCEL: CANCEL 之后不应触发点击或长按
a tap after a long press should click: 长按之后再轻点，应当触发点击
two taps in a row should be two clicks: 连续两次轻点，应当触发两次点击
left: 左
top: 上
right: 右
bottom: 下
