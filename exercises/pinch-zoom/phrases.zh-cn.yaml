# Gestures
Spread: 双指张开
Pinch in: 双指捏合
Swap a finger: 换一根手指

# Titles
the scale follows the span, at any angle: 任何角度下，缩放比例都跟随两指间距
the spot between the fingers stays there: 两指中点处的位置始终留在中点
the map travels with the fingers: 地图跟随手指平移
the scale stops at 4: 缩放比例最大为 4
the scale stops at 1: 缩放比例最小为 1
fingers that meet do no harm: 两指重合也不会出错
a pinch carries on from the last one: 每次缩放都接着上一次继续
one finger moves nothing: 单指不会移动地图
any two of three fingers pinch on: 三根手指中的任意两根都能继续缩放

# Messages
'{what}. It moved, in px': '{what}。移动距离以 px 计'
one finger alone should not move the map: 只有一根手指时，地图不应移动
the map should not jump when a finger lands: 手指按下时，地图不应跳动
the map should not jump when a finger lifts: 手指抬起时，地图不应跳动
a cancelled pinch should leave the map where it is: 缩放手势被取消时，地图应当留在原处
the scale should follow the distance between the fingers, from 1 to 4: 缩放比例应当在 1 到 4 之间跟随两指的距离变化
the spot between the fingers should stay between them. Its drift in dp: 地图上位于两指中点的位置应当始终留在中点。偏移以 dp 计
'the scale should stay from 1 to 4, and is {#scale}': 缩放比例应当保持在 1 到 4 之间，实际为 {scale}
