Drag up: 向上拖动
Drag down: 向下拖动
Long drag up: 向上长距离拖动
Long drag down: 向下长距离拖动
Stop at the seam: 停在交接处
Up, then back: 向上再往回
Flick up: 向上快滑
Flick, then tap: 快滑后轻点
