# Gestures
Tap the bar: 轻点进度条
Drag slowly: 慢速拖动
Hold the bar: 长按进度条

# Titles
a tap seeks and adds no bookmark: 轻点会跳转进度，不添加书签
a drag seeks as it goes: 拖动时进度随手指跳转
a slow drag adds no bookmark: 慢速拖动不添加书签
a drag that comes back adds no bookmark: 回到起点的拖动不添加书签
a hold adds one bookmark: 长按添加一个书签
a hold adds one bookmark when it jitters: 带抖动的长按也添加一个书签
a hold adds one bookmark after a drag: 拖动之后，长按仍添加一个书签
a cancelled touch adds no bookmark: 被取消的触摸不添加书签
the bar is not left pressed: 进度条不会停在按下状态

# Messages
a tap should add no bookmark: 轻点不应添加书签
a tap should seek to where it is: 轻点应当跳转到所点的位置
a drag should seek before the finger lifts: 拖动应当在手指抬起之前就跳转进度
a quick drag should add no bookmark: 快速拖动不应添加书签
'a drag that creeps past slop and rests, at density {#density}, should add no bookmark': 屏幕密度为 {density} 时，慢慢拖过 TouchSlop 再停住，不应添加书签
a drag that returns to its start should add no bookmark: 回到起点的拖动不应添加书签
a hold should add one bookmark while the finger is down: 长按应当在手指还按着时添加一个书签
lifting should not add another: 抬起手指时不应再添加书签
'a hold that jitters within slop, at density {#density}, should add one bookmark': 屏幕密度为 {density} 时，在 TouchSlop 以内抖动的长按，应当添加一个书签
a hold after a drag should add one bookmark: 拖动之后再长按，应当添加一个书签
no bookmark should arrive after CANCEL: CANCEL 之后不应再出现书签
'the bar should not be pressed after a cancelled {gesture}': '{gesture}被取消之后，进度条不应处于按下状态'
'the bar should not be pressed after a {gesture}': '{gesture}之后，进度条不应处于按下状态'
tap: 轻点
hold: 长按
drag: 拖动
