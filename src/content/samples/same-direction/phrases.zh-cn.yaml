Drag up: 向上拖动
Drag down: 向下拖动
Tap a row: 轻点一行
Push the bar: 上推标题栏
Pull the bar: 下拉标题栏
Flick the bar: 快滑标题栏
Drag the list: 拖动列表
Left, left, right, tap: 左、左、右，再轻点
Slanted flick: 斜向快滑
Tap the first tab: 轻点第一个标签
