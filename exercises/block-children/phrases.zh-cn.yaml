# Gestures
Pay twice: 支付两次
Pay, then tip: 先支付，再点小费
Tap a tip: 轻点小费按钮

# Titles
no touch reaches the inside of a busy form: 触摸不会到达忙碌表单的内部
no touch falls through a busy form: 触摸不会穿透忙碌的表单
a press that is under way never clicks: 已经按下的按钮不会触发点击
a press that is under way does not stay pressed: 已经按下的按钮不会停留在按下状态
the buttons work before and after: 忙碌之前和之后，按钮都能正常使用
a button that the app disabled stays disabled: 被应用禁用的按钮保持禁用

# Messages
'a tap on {=id} should not click it while the form is busy': 表单忙碌时，轻点 {id} 不应触发点击
no view inside a busy form should be offered DOWN: 表单忙碌时，其中的任何 View 都不应收到 DOWN
a tap on the busy form should not reach the backdrop: 轻点忙碌的表单，事件不应到达背景
a button that was held when the form turned busy should not click: 表单转为忙碌时正被按住的按钮，不应触发点击
a button that was held when the form turned busy should not be left pressed: 表单转为忙碌时正被按住的按钮，不应停留在按下状态
a tap should click before the form has been busy: 表单转为忙碌之前，轻点应当触发点击
a tap should click once the form is no longer busy: 表单不再忙碌之后，轻点应当触发点击
a button that the app disabled should not click: 被应用禁用的按钮不应触发点击
