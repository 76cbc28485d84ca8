# Gestures
Drag a note: 拖动便签
Tap through the tape: 隔着胶带轻点
Tap the board: 轻点白板

# Titles
DOWN goes front to back until a child takes it: DOWN 从上层到下层传递，直到有子 View 消费
only a child under the finger is offered DOWN: 只有手指下的子 View 才会收到 DOWN
a hidden child is passed over: 跳过隐藏的子 View
a translated child is hit where it is drawn: 平移过的子 View 按绘制的位置命中
a child gets its own coordinates as it moves: 子 View 移动时，收到的仍是自己坐标系中的坐标
the target gets the rest wherever the finger goes: 不管手指移到哪里，后续事件都交给触摸目标
a target that declines keeps the gesture: 触摸目标不消费后续事件，仍持有手势
the group handles what no child takes: 没有子 View 消费时，由容器自己处理
the result is that of whoever had the event: 事件交给了谁，就返回谁的结果
the event is left in the group's coordinates: 返回时，事件仍在容器的坐标系中
each gesture is judged afresh: 每个手势都重新判断

# Messages. The views' ids stay, since what was seen is listed by id.
'{message}: at ({#x}, {#y}) dp': '{message}，即 ({x}, {y}) dp'
the answer should not use ViewGroup's own dispatchTouchEvent: 答案不应使用 ViewGroup 自己的 dispatchTouchEvent
the front child declines DOWN, so the middle one should get the tap: 最上层的子 View（front）不消费 DOWN，这次轻点应当交给中间层的（middle）
a tap just inside the back child should go to back alone: 紧贴最下层子 View（back）边缘的内侧轻点，应当只交给它
a tap just outside the back child should go to board alone: 紧贴最下层子 View（back）边缘的外侧轻点，应当只交给白板（board）
neither an INVISIBLE nor a GONE child should be offered DOWN: INVISIBLE 和 GONE 的子 View 都不应收到 DOWN
a tap where a child is drawn should reach it: 轻点子 View 绘制的位置，事件应当传给它
a tap where a child used to be should not reach it: 轻点子 View 平移之前的位置，事件不应传给它
the front child should see DOWN in its own coordinates: 最上层的子 View（front）收到的 DOWN，应当使用它自己的坐标系
the middle child should see DOWN in its own coordinates: 中间层的子 View（middle）收到的 DOWN，应当使用它自己的坐标系
the back child should see DOWN in its own coordinates: 最下层的子 View（back）收到的 DOWN，应当使用它自己的坐标系
'a child that has moved should see {=action} in its own coordinates': 移动过的子 View 收到的 {action}，应当使用它自己的坐标系
the child that took DOWN, and it alone, should get every event: 每个事件都应当交给消费了 DOWN 的子 View，而且只交给它
a child that took DOWN should get the rest, and what it declines should go to no one else here: 消费了 DOWN 的子 View 应当收到后续事件；它不消费的事件，也不应再交给其他子 View 或由容器处理
when no child takes DOWN, the group's own handlers should get the whole gesture: 没有子 View 消费 DOWN 时，整个手势都应当由容器自己处理
the group should see DOWN in its own coordinates: 容器收到的 DOWN，应当使用它自己的坐标系
the group should return what its target returned: 容器应当返回触摸目标的返回值
the group should return what its own handlers returned: 容器应当返回自己处理的结果
the group should return false for a DOWN that nobody wants: 谁都不消费 DOWN 时，容器应当返回 false
the event should be left where it was, even by a child that moves as it handles it: 即使子 View 在处理事件时移动了，事件的坐标也应当恢复原样
'after a gesture that {ended}, a tap on {view} should go there': 上一个手势{ended}，再轻点{view}，事件应当交给它
ended in UP: 以 UP 结束
was cancelled: 被取消
never ended: 始终没有结束
front: 最上层的子 View（front）
board: 白板（board）
