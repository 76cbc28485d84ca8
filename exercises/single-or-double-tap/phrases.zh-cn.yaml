# Gestures
Double tap: 双击
Tap: 轻点
Rest, then drag: 停留后拖动
Drag: 拖动

# Titles
opens on a single tap: 单击时打开
likes on a double tap, and does not open: 双击时点赞，且不打开
pairs only taps that are close in time: 时间上接近的两次轻点才算双击
pairs only taps that are close on the screen: 位置上接近的两次轻点才算双击
pans with the finger: 照片跟随手指移动
pans after the finger has rested: 手指停留之后仍能拖动
does nothing for a cancelled touch: 被取消的触摸不触发任何操作

# Messages
'{what} by ({#dx}, {#dy}) dp should pan by that much, not by ({#x}, {#y})': '{what} ({dx}, {dy}) dp，照片应当移动同样的距离，实际移动了 ({x}, {y})'
'{what} should neither open nor like': '{what}，既不应打开，也不应点赞'
'{what} should like once, and not open': '{what}，应当点赞一次，且不打开'
a drag: 拖动
'after a rest of {#ms} ms, a drag': 停留 {ms} ms 后拖动
'two taps {#ms} ms apart': 间隔 {ms} ms 的两次轻点
a double tap after them: 两次互不相干的轻点之后再双击
a single tap should open once, within 350 ms: 单击应当在 350 ms 内打开一次
two taps 420 ms apart should each open: 间隔 420 ms 的两次轻点，应当各打开一次
taps on opposite corners should not like: 在两个对角各轻点一次，不应点赞
taps on opposite corners should open: 在两个对角各轻点一次，应当打开照片
a cancelled touch should call nothing: 被取消的触摸不应调用任何方法
a tap after it should open: 触摸被取消之后再轻点，应当打开照片
