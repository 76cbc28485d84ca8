# Gestures
Drag up: 向上拖动
Drag down: 向下拖动

# Titles
slides the panel with the finger: 面板跟随手指滑动
keeps the panel's size and side margins: 面板的大小和左右外边距不变
brings the handle and the results along: 把手和结果列表跟着移动
stops at both ends, and turns back at once: 到两端就停下，并能立即掉头
loses no step between two frames: 两帧之间的每一步都不丢失
stays put through a layout pass: 重新布局后位置不变

# Messages
the handle should follow the panel: 把手应当跟随面板移动
a drag up should hide as many px of the panel as it is long: 向上拖动多少 px，面板就应当隐藏多少 px
a drag down should bring as many px back: 向下拖动多少 px，面板就应当重新露出多少 px
the panel should keep its size and its side margins: 面板的大小和左右外边距应当保持不变
there should be no gap below the panel: 面板下方不应有空隙
there should be no gap below the handle: 把手下方不应有空隙
the results should reach the bottom: 结果列表应当延伸到底部
the panel should stop when it is fully shown: 面板完全显示时应当停下
the panel should stop when it is fully hidden: 面板完全隐藏时应当停下
the panel should turn back as soon as the finger does: 手指一掉头，面板就应当跟着掉头
six steps, 4 ms apart, should all count: 间隔 4 ms 的六步位移应当全部生效
after a layout pass the panel should be where the drag left it: 重新布局之后，面板应当仍在拖动结束时的位置
