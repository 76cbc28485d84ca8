# Gestures
Drag across: 拖到另一侧
Overshoot and return: 拖过边缘再回来

# Titles
the grabbed spot stays under the finger: 被按住的那一点始终在手指下方
it does not jump when grabbed off centre: 按住的不是中心时，气泡不跳动
it keeps up with a slow finger: 手指很慢时也能跟上
it stays inside its parent: 气泡留在父容器内
it slides along an edge: 气泡能沿着边缘滑动
it waits for a finger that overshot: 手指越过边缘后，气泡等它回来
the next drag starts where the last one ended: 下一次拖动从上一次结束的地方开始

# Messages
'{message} (px out of place)': '{message}，偏差以 px 计'
the bubble should keep up with every MOVE: 气泡应当跟上每一个 MOVE
the spot that was grabbed should stay under the finger: 被按住的那一点应当始终在手指下方
a tap should not move the bubble: 轻点不应移动气泡
the bubble should not fall behind a slow drag: 慢速拖动时，气泡不应落后
the bubble should stop at the right and bottom edges: 气泡应当停在右边缘和下边缘
the bubble should stop at the left and top edges: 气泡应当停在左边缘和上边缘
at the left edge, the bubble should still follow up and down: 贴着左边缘时，气泡仍应当跟随手指上下移动
the bubble should leave an edge only when the finger is back at the spot that it grabbed: 手指回到当初按住的那一点，气泡才应当离开边缘
the bubble should stay where it is left: 松手后，气泡应当停在原处
a second drag should carry on from there, and stay put after CANCEL: 第二次拖动应当从上次停下的地方继续，并在 CANCEL 之后停在原处
a drag after CANCEL should carry on from there: CANCEL 之后的拖动，应当从上次停下的地方继续
