# Gestures
Tap and wobble: 带抖动的轻点
Tap dead still: 纹丝不动的轻点
Drag slowly: 慢速拖动

# Titles
a still finger is a tap when it lifts: 手指不动，抬起时算作轻点
a finger that wobbles within slop is a tap: 在 TouchSlop 以内偏移，算作轻点
a finger that trembles to and fro is a tap: 手指来回抖动，算作轻点
a drag is reported once, as soon as it passes slop: 一超过 TouchSlop 就报告拖动，且只报告一次
a slow drag is a drag: 慢速拖动也是拖动
a drag that comes back is not a tap: 回到起点的拖动不是轻点
a cancelled gesture is not a tap: 被取消的手势不是轻点
each gesture is judged afresh: 每个手势都重新判断

# Messages
nothing should be reported while a still finger is down: 手指按着不动时，不应有任何报告
'a finger that stays for {#time} ms should be one tap': 手指停留 {time} ms，应当算作一次轻点
'a wobble within slop, at density {#density}, should be one tap': 屏幕密度为 {density} 时，在 TouchSlop 以内偏移，应当算作一次轻点
a finger that never leaves slop should be one tap: 手指从未超出 TouchSlop，应当算作一次轻点
'a drag {way} just past slop, at density {#density}, should be reported before it lifts': 屏幕密度为 {density} 时，向{way}拖动到刚超过 TouchSlop，应当在手指抬起之前报告
lifting after a drag should report nothing: 拖动之后抬起手指，不应再有报告
a long drag should be reported once: 长距离的拖动应当只报告一次
a drag in many small steps should be one drag: 由许多小步组成的拖动，应当算作一次拖动
a drag that returns should be one drag and no tap: 回到起点的拖动，应当算作一次拖动，不算轻点
a drag that leaves slop twice should be one drag: 两次超出 TouchSlop 的拖动，应当只算一次拖动
a cancelled touch should report nothing: 被取消的触摸不应有任何报告
each drag should be reported: 每次拖动都应当报告
'a tap after a drag that ended in {=action} should be one tap': 拖动以 {action} 结束之后再轻点，应当算作一次轻点
right: 右
left: 左
down: 下
up: 上
up and right: 右上方
