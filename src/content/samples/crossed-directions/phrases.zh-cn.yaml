'Swipe at {#degrees}°': 斜 {degrees}° 滑动
Shaky tap: 带抖动的轻点
Slant inside the lane: 在滑道内斜拖
Leave the lane: 拖出滑道
Flick: 快滑
Flick left: 向左快滑
Flick, then catch: 快滑后按停
Flick, then tap: 快滑后轻点
Short drag left: 向左拖一小段
Long drag right: 向右拖一大段
