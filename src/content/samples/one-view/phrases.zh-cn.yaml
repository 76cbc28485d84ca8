Tap Pay: 轻点 Pay
Tap the basket: 轻点购物车
Tap Follow: 轻点 Follow
Slide off: 滑出按钮
Slide to 90%: 滑到 90%
Tap at 60%: 轻点 60% 处
Tap the sender: 轻点发件人
Tap the subject: 轻点主题
