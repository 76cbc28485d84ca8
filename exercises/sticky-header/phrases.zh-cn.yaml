# Gestures
Drag up: 向上拖动
Drag down: 向下拖动
Flick up: 向上快滑
Flick down: 向下快滑
Tap a row: 轻点一行

# Titles
a drag on the list: 在列表上拖动
moves the header when it goes up and the header shows: 向上且头部还露着时，移动头部
scrolls the list once the header is hidden, up and down: 头部收起后，向上向下都滚动列表
brings the header back only when the list is at its top: 只有列表在顶部时，才把头部拉回来
the header: 头部
follows a drag that starts on it, on its button or on the bar: 跟随从头部、按钮或标题栏开始的拖动
stays between open and hidden: 只在展开与收起之间移动
letting go: 松手
goes to the nearer end after a stop: 手指停住再抬起，滑到较近的一端
goes to the nearer end after CANCEL: 收到 CANCEL 后，滑到较近的一端
goes to the nearer end after CANCEL at speed: 快速移动中收到 CANCEL，仍滑到较近的一端
goes the way of a flick: 顺着快滑的方向走
glides, and arrives within a second: 平滑移动，并在一秒内到达
a touch: 触摸
during the glide never leaves the header partway: 发生在归位途中时，不会让头部停在半路
that stays within touch slop clicks: 不超出 TouchSlop 时，触发点击

# Messages
'{message}, at density {#density}': 屏幕密度为 {density} 时，{message}
'{what} should keep the header within 20 dp of the finger': '{what}，头部与手指的偏差不应超过 20 dp'
'{what} should scroll the list': '{what}，应当滚动列表'
'{what} should not scroll the list': '{what}，不应滚动列表'
'{what} should not move the header': '{what}，不应移动头部'
'{what} that stops and lifts should end at the nearer end': '{what}，停住再抬起，头部应当停在较近的一端'
'{what} that is cancelled should end at the nearer end': '{what}，随后手势被取消，头部应当停在较近的一端'
'{what} during the glide should leave the header open or hidden': 归位途中{what}，头部最终应当完全展开或收起
a drag most of the way up should hide the header: 向上拖过一大半，应当收起头部
a drag should click nothing: 拖动不应触发任何点击
an open header should not be pulled further down: 已经展开的头部不应被继续向下拉
a long drag up should stop with the bar at the top: 向上长距离拖动，应当在标题栏到达顶部时停住
a short flick up that is cancelled should end with the header open: 向上快滑一小段后手势被取消，头部最终应当展开
a short flick up should hide the header: 向上快滑一小段，应当收起头部
a short flick down should open the header: 向下快滑一小段，应当展开头部
a drag up that ends in a flick down should open the header: 向上拖动，最后向下快滑，应当展开头部
the header should be hidden a second after it is let go: 松手一秒后，头部应当已经收起
the header should glide over several frames, not jump: 头部应当分多帧平滑移动，而不是直接跳过去
a shaky tap on the button should click it: 带抖动地轻点按钮，应当触发点击
a shaky tap on a row should click it: 带抖动地轻点一行，应当触发点击
a shaky tap on a row, after a drag, should click it: 拖动之后再带抖动地轻点一行，应当触发点击
a drag up: 向上拖动
'a drag up by {#share}% of the header': 向上拖动头部高度的 {share}%
'a drag down by {#share}% of the header': 向下拖动头部高度的 {share}%
a second drag up, from higher on a scrolled list,: 在已滚动的列表上，从更高处再次向上拖动
with the header hidden, a drag up: 头部收起后向上拖动
with the list scrolled, a drag down: 列表已滚动，再向下拖动
with the list scrolled, a drag down from just under the bar: 列表已滚动，再从紧挨标题栏的下方向下拖动
with the list scrolled, a drag down on the bar: 列表已滚动，再在标题栏上向下拖动
with the list at its top, a drag down: 列表位于顶部，再向下拖动
with part of the first row hidden, a drag down: 第一行已滚出一部分，再向下拖动
a drag up on the header: 在头部上向上拖动
a drag up from the button: 从按钮开始向上拖动
a tap: 轻点
a short drag: 拖动一小段
a cancelled touch: 按下后被取消
