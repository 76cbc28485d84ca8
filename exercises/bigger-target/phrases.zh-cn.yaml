# Gestures
Just miss a star: 点在星标旁边
Tap a star: 轻点星标
Tap a message: 轻点邮件
Slide away: 按下后滑开

# Titles
a tap on the icon clicks it once: 轻点图标，触发一次图标的点击
a tap in the square clicks the icon: 在正方形内轻点，点击的是图标
a tap outside the square clicks the row: 在正方形外轻点，点击的是这一行
a touch that slides away clicks nothing: 滑开的触摸不触发任何点击
a cancelled touch clicks nothing: 被取消的触摸不触发任何点击
nothing moves or changes size: 位置和尺寸都不变
the square follows the icon: 正方形跟着图标走

# Messages
'a tap ({#dx}, {#dy}) dp from the middle of a {#width} by {#height} dp icon, at density {#density}, should click only the {clicked}': 屏幕密度为 {density}、图标为 {width} × {height} dp 时，在偏离图标中心 ({dx}, {dy}) dp 处轻点，应当只触发{clicked}的点击
a touch that slides away from the square should click nothing: 从正方形内滑开的触摸，不应触发任何点击
a cancelled touch should click nothing: 被取消的触摸不应触发任何点击
'{=id} should keep its place and size': '{id} 的位置和尺寸应当保持不变'
icon: 图标
row: 这一行
