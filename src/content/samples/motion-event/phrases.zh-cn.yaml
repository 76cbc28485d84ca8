Tap like a finger: 像手指一样轻点
Tap like a mouse: 像鼠标一样轻点
Swipe fast: 快速滑动
Swipe slowly: 慢速滑动
Out and back: 滑出再滑回
Hold, then lift: 按住再抬起
Slide off: 滑出按钮
Get interrupted: 中途被打断
Pull up 200 px: 上拉 200 px
Push down 100 px: 下推 100 px
