Slow swipe left: 向左慢滑
Slow swipe right: 向右慢滑
Flick left: 向左快滑
Flick right: 向右快滑
Left, then right: 先向左再向右
Flick from the side: 从侧边快滑
Text at 40°: 从文字斜 40° 滑动
Text at 60°: 从文字斜 60° 滑动
Button at 40°: 从按钮斜 40° 滑动
Flick the button: 从按钮快滑
Swipe back: 往回滑
