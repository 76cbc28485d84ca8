# Gestures
Drag right: 向右拖动
Drag left: 向左拖动

# Titles
follows the finger between the ends: 在两端之间跟随手指
stops at its start: 到起点就停下
stops at its end: 到终点就停下
stops at its end when it is narrower than the screen: 比屏幕窄时，也能在终点停下
turns back as soon as the finger does: 手指一掉头就跟着掉头
does not move photos that fit: 照片全都放得下时不滚动
reaches photos that are added later: 能滚动到后来添加的照片

# Messages
'{message}: scrollX should be {#wanted}, and is {#found}': '{message}：scrollX 应为 {wanted}，实际为 {found}'
a drag to the left should scroll by its length: 向左拖动多远，就应当滚动多远
the photos should follow the finger to the right: 照片应当跟随手指向右移动
scrollX should never be less than 0: scrollX 任何时候都不应小于 0
a long drag to the right should stop at the start: 向右拖动很长一段，应当停在起点
the strip should never pass its end: 照片条任何时候都不应越过终点
long drags to the left should stop at the end: 连续向左拖动很长一段，应当停在终点
the content should end at the strip's right edge: 内容的末端应当与照片条的右边缘对齐
after a push against the start, the photos should follow at once: 拖到起点后继续拖再掉头，照片应当立即跟随
after a push against the end, the photos should follow at once: 拖到终点后继续拖再掉头，照片应当立即跟随
with photos that fit, scrollX should stay 0: 照片全都放得下时，scrollX 应当保持为 0
a drag should reach the new photo: 拖动应当能到达新添加的照片
