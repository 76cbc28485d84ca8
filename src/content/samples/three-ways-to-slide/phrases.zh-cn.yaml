Slide: 滑动
Tap new place: 轻点新位置
Tap old place: 轻点原位置
Lay out again: 重新布局
Drag left: 向左拖动
Drag right: 向右拖动
Creep left: 向左缓慢移动
