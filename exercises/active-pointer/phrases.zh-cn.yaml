# Gestures
Change fingers: 换一根手指
Move the second: 移动第二指
First one returns: 第一指重新按下

# Titles
one finger drags the map: 单指可以拖动地图
the first finger may have any id: 第一根手指的 ID 可以是任意值
a second finger takes over: 第二根手指按下后接管
the second finger carries on when the first lifts: 第一根手指抬起后，第二根继续拖动
the first finger takes over again when the second lifts: 第二根手指抬起后，第一根重新接管
a finger that comes back is the newest: 抬起又按下的手指算作最后按下的
the newest of those that remain takes over: 由余下手指中最后按下的那根接管
nothing changes when another finger lifts: 其他手指抬起时，一切不变
a gesture starts afresh after a cancel: 手势被取消后，下一个手势重新开始

# Messages
'the map should move just as finger {#id} does, the newest that is down. Its error in px': 屏幕上最后按下的是 {id} 号手指，地图应当与它同步移动。误差以 px 计
the map should not jump when a finger lands or leaves. Its jump in px: 手指按下或离开时，地图不应跳动。跳动距离以 px 计
