Creep, then flick: 先慢移，再快滑
Dash, pause, lift: 急拖、停顿、抬起
Steady swipe: 匀速滑动
Flick up: 向上快滑
Hard flick up: 用力向上快滑
Hard flick down: 用力向下快滑
Tap: 轻点
Double tap: 双击
Flick: 快滑
Hold, then drag: 长按后拖动
