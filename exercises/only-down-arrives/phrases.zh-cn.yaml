# Gestures
Steer right: 向右推摇杆
Steer far out: 推到摇杆之外
Tap a corner: 轻点一角

# Titles
a drag from the circle steers on every event: 从圆内开始拖动，每个事件都操控摇杆
it still steers outside the view: 手指离开 View 后仍能操控
it lets go on UP and on CANCEL: UP 和 CANCEL 时摇杆回中
a gesture from the circle takes no photo: 从圆内开始的手势不拍照
a tap in a corner takes a photo: 轻点四角会拍照
a drag from a corner never steers: 从四角开始的拖动不操控摇杆

# Messages
'{message} (events missed)': '{message}，不应漏掉事件'
DOWN and every MOVE should steer by the finger's offset: DOWN 和每个 MOVE 都应当按手指的偏移调用 steer
the stick should steer after the finger has left it: 手指离开摇杆之后，仍应当调用 steer
an UP outside the view should end in steer(0, 0): 在 View 之外抬起手指，最后应当调用 steer(0, 0)
UP should end in steer(0, 0): UP 时，最后应当调用 steer(0, 0)
CANCEL should end in steer(0, 0): CANCEL 时，最后应当调用 steer(0, 0)
a tap on the circle should take no photo: 在圆内轻点，不应拍照
a drag from the circle into a corner should take no photo: 从圆内拖到一角，不应拍照
a tap in a corner should take one photo: 轻点一角，应当拍一张照片
a tap in a corner should not steer: 轻点一角，不应调用 steer
a drag from a corner should not steer, even across the circle: 从一角开始的拖动，即使划过圆，也不应调用 steer
