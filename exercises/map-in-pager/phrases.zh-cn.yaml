# Gestures
Pan left: 向左拖动地图
Pan up: 向上拖动地图
In from the side: 从侧边向内拖动

# Titles
a slow sideways drag pans the map: 横向慢速拖动会移动地图
a slow vertical drag pans the map: 纵向慢速拖动会移动地图
a fast drag pans the map: 快速拖动会移动地图
a drag from further in than 24 dp pans the map: 从距侧边超过 24 dp 处开始的拖动会移动地图
the top and bottom are no way out: 上下两边不留出路
a drag in from a side turns the page: 从侧边向内拖动会翻页
a drag up a side scrolls the page: 沿侧边向上拖动会滚动页面
a tap reaches the map: 轻点能传到地图
the rest of the page works as before: 页面的其余部分照常工作

# Messages
'at density {#density}, {message}': 屏幕密度为 {density} 时，{message}
'{what} should not move the pager': '{what}，不应移动 ViewPager'
'{what} should not scroll the page': '{what}，不应滚动页面'
'{what} should pan the map all the way; px short': '{what}，地图应当全程跟随手指；相差的像素数'
'{what} should turn the page': '{what}，应当翻页'
'{what} should scroll the page': '{what}，应当滚动页面'
a tap in the middle should reach the map: 在中间轻点，应当传到地图
a tap at the side should reach the map: 在侧边轻点，应当传到地图
'a {pace} drag {way}': 向{way}{pace}拖动
a slow drag down at a slant: 斜向下慢速拖动
'a drag from {#distance} dp inside the {side} side': 从距{side}边 {distance} dp 处开始拖动
'a {pace} drag from {#distance} dp inside the {side} side': 从距{side}边 {distance} dp 处开始{pace}拖动
'a drag up from {#distance} dp inside the {side} side': 从距{side}边 {distance} dp 处开始向上拖动
a drag from the top of the map: 从地图顶部开始拖动
a drag from the bottom of the map: 从地图底部开始拖动
after a pan, a drag on the name: 拖动地图之后，再在酒店名称上拖动
after a cancelled pan, a drag up on the name: 拖动地图被取消之后，再在酒店名称上向上拖动
slow: 慢速
fast: 快速
left: 左
right: 右
up: 上
