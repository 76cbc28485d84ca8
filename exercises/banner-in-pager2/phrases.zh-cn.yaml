# Gestures
Banner left: 向左拖轮播图
Banner right: 向右拖轮播图
Banner up: 向上拖轮播图
Tap the offer: 轻点优惠

# Titles
a slow drag turns the banner: 慢速拖动会切换轮播图
a fast drag turns the banner: 快速拖动会切换轮播图
the department turns at either end of the banner: 轮播图位于两端时，切换分类页
the department turns over a banner with one offer: 轮播图只有一条优惠时，切换分类页
a vertical drag scrolls the department: 纵向拖动会滚动分类页
the banner keeps a drag that it has begun: 已经开始移动轮播图的拖动，始终归轮播图
a wobble decides nothing: 抖动不决定手势的归属
drags elsewhere work as before: 其他地方的拖动照常工作

# Messages
'at density {#density}, {message}': 屏幕密度为 {density} 时，{message}
'{what} should move the banner its way': '{what}，应当让轮播图顺着手指移动'
'{what} should move the pager of departments its way': '{what}，应当让外层的 ViewPager2 顺着手指翻页'
'{what} should move the ScrollView its way': '{what}，应当让 ScrollView 顺着手指滚动'
'{what} should not move the banner': '{what}，不应移动轮播图'
'{what} should not move the pager of departments': '{what}，不应移动外层的 ViewPager2'
'{what} should not move the ScrollView': '{what}，不应滚动 ScrollView'
a tap that wobbles should click its offer: 带抖动地轻点一条优惠，应当触发它的点击
'a {pace} drag {way}, towards another offer,': 向{way}{pace}拖动（该方向上还有优惠）
'a {pace} drag {way} on {where}': 在{where}上向{way}{pace}拖动
a slow drag up: 向上慢速拖动
a fast drag down: 向下快速拖动
a drag that goes on past the last offer: 拖到最后一条优惠后继续拖动
a sideways drag that then goes up: 横向拖动再转为向上
'a drag left that begins with a wobble of 5 dp {way}': 先向{way}抖动 5 dp 再向左拖动
a drag left on the name: 在分类名称上向左拖动
the first offer: 第一条优惠
the last offer: 最后一条优惠
the only offer: 唯一的一条优惠
slow: 慢速
brisk: 中速
fast: 快速
left: 左
right: 右
up: 上
