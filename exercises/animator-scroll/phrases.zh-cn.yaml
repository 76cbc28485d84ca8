# Gestures
Privacy, then touch: 点 Privacy 后触摸页面
Privacy, then Terms: 点 Privacy 后再点 Terms
Fees: 点 Fees

# Titles
glides from where the page is, in 400 ms: 从页面当前的位置开始滑动，用时 400 ms
calls onArrive once, when the page is there: 页面到达时调用一次 onArrive
stops where it is: 停在当前位置
does not announce a glide that was stopped: 被停止的滑动不发出通知
does not announce a stopped glide because the page happens to be at y: 即使页面恰好在 y 处，被停止的滑动也不发出通知
replaces a glide that is under way: 取代正在进行的滑动
announces only the glide that replaced another: 滑动被取代时，只有新的滑动发出通知
can stop a glide that onArrive started: 能停止在 onArrive 中启动的滑动

# Messages
the page should glide from where it is, with no jump: 页面应当从当前位置开始滑动，不应跳变
after 250 ms the page should still be on its way: 250 ms 后，页面应当还在途中
after 450 ms the page should be at y: 450 ms 后，页面应当位于 y
onArrive should be called once, with the page at y: onArrive 应当被调用一次，且此时页面位于 y
a later stop() should not call onArrive again: 之后调用 stop()，不应再次触发 onArrive
a stop() with no glide should not hold up the next one: 没有滑动时调用 stop()，不应妨碍下一次滑动
stop() should leave the page where it is: stop() 应当让页面停在当前位置
'a glide that is stopped after {#ms} ms should not call onArrive': 开始 {ms} ms 后被停止的滑动，不应调用 onArrive
the next glide should call its onArrive: 下一次滑动应当调用它的 onArrive
a stopped glide should not call onArrive, even if scrollTo has put the page at y: 即使 scrollTo 已把页面移到 y，被停止的滑动也不应调用 onArrive
the page should turn round at once: 页面应当立即掉头
the first glide should not come back when the second is stopped: 第二次滑动被停止后，第一次滑动不应继续
only the second glide should call its onArrive: 应当只有第二次滑动调用 onArrive
a glide that onArrive starts should run: 在 onArrive 中启动的滑动应当正常进行
stop() should stop that glide too: stop() 也应当能停止在 onArrive 中启动的滑动
only the first glide should call its onArrive: 应当只有第一次滑动调用 onArrive
