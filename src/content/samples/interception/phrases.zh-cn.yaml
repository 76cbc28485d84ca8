Drag by the button: 按住按钮拖动
Drag by the text: 按住文字拖动
Tap the button: 轻点按钮
Drag on Play: 在 Play 上拖动
Drag on the title: 在标题上拖动
Drag on Seek: 在 Seek 上拖动
Shaky tap: 带抖动的轻点
Still tap: 不抖动的轻点
Scroll the page: 滚动页面
Hold and release: 按住再松开
System takes over: 系统接管手势
Sign: 签名
Sign fast: 快速签名
Scroll the terms: 滚动条款
