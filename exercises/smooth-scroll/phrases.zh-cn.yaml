# Gestures
Third card: 第三张卡片
First card: 第一张卡片
Change your mind: 中途改主意

# Titles
ends exactly at x, in either direction: 向左向右都恰好停在 x
moves a little on each frame: 每一帧都移动一点
takes the time that it is given: 用时与指定的一致
ends slowly: 缓慢收尾
starts from where scrollTo has put it: 从 scrollTo 之后的位置开始
replaces a glide that is under way: 取代正在进行的滑动
comes to rest: 最终静止下来

# Messages
'{what} should move only towards x': '{what}应当只朝 x 的方向移动'
'{what} should not jump': '{what}不应发生跳变'
'{what} should end at x': '{what}应当停在 x'
a glide: 滑动
a glide after scrollTo: scrollTo 之后的滑动
a glide that interrupts another: 打断上一次滑动后，新的滑动
'a glide of {#ms} ms should end with scrollX at {#x}': 时长 {ms} ms 的滑动结束时，scrollX 应当是 {x}
in the first half of a glide, no frame should stand still: 滑动的前半段，每一帧都应当有移动
'a glide of {#ms} ms should not be over after {#elapsed} ms': 时长 {ms} ms 的滑动，不应在 {elapsed} ms 时就已结束
'a glide of {#ms} ms should be over after that time': 时长 {ms} ms 的滑动，到时间后应当已经结束
at half time, well over half of the way should be done: 时间过半时，走过的距离应当明显超过一半
at half time the carousel should still be on its way: 时间过半时，轮播条应当还在途中
the glide should have ended at x: 滑动应当已经停在 x
after a glide, nothing should ask for more frames: 滑动结束后，不应再请求新的帧
