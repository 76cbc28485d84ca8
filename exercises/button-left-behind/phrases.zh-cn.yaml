# Gestures
Save, then tap Add: 保存后轻点 Add
Tap the old place: 轻点原位置
Toggle the snackbar: 显示或隐藏 Snackbar

# Titles
ends at the height that it is given: 停在指定的高度
glides for 300 ms: 滑动用时 300 ms
turns round in the middle of a glide: 滑动途中可以掉头
takes taps where it ends, and not where it was: 在新位置响应点击，原位置不再响应
takes taps during the glide: 滑动途中也响应点击
stays put through a layout pass: 重新布局后位置不变

# Messages
'{when}, the button should be {#wanted} dp up, and is {#found} dp up': '{when}，按钮应当抬高 {wanted} dp，实际抬高了 {found} dp'
'after a lift to {#height} dp': 以 {height} dp 的高度调用 lift 之后
after 350 ms: 350 ms 后
after turning round: 掉头之后
after a layout pass: 重新布局之后
the button should glide, not jump: 按钮应当平滑移动，不应跳变
after 200 ms the button should be well on its way: 200 ms 后，按钮应当已经移动了一大段
after 200 ms the button should not have arrived: 200 ms 后，按钮还不应到达终点
a second glide should start from where the button is: 第二次滑动应当从按钮当前的位置开始
a tap on the lifted button should click it: 轻点抬高后的按钮，应当触发点击
a tap where the button was should not click it: 轻点按钮原来的位置，不应触发点击
a tap on the button should click it when it is back: 按钮回到原位后，轻点它应当触发点击
a tap on the moving button should click it: 轻点移动中的按钮，应当触发点击
after a layout pass, a tap on the button should click it: 重新布局之后，轻点按钮应当触发点击
