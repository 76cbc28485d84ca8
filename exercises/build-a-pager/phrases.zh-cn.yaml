# Gestures
Drag left: 向左拖动
Drag right: 向右拖动
Flick left: 向左快滑
Flick, then catch: 快滑后按停
Tap a row: 轻点一行

# Titles
a sideways drag moves the pages with the finger: 横向拖动时页面跟随手指
a page that takes no touches works too: 在不消费事件的页面上也正常
the pages stop at both ends: 页面到两端就停下
a vertical drag scrolls the list: 纵向拖动会滚动列表
a tap clicks its row: 轻点会触发所在行的点击
a release goes to the nearest page: 松手后归位到最近的一页
a release glides: 松手后平滑地归位
a flick is over 400 dp/s: 超过 400 dp/s 才算快滑
a flick goes to the page that it brings in: 快滑后归位到正在拉进来的那一页
a cancelled drag goes to the nearest page: 被取消的拖动归位到最近的一页
a touch catches a gliding page: 触摸能按停滑动中的页面
a caught page can be dragged: 按停的页面可以接着拖动

# Messages
'at density {#density}, {message}': 屏幕密度为 {density} 时，{message}
'{drag} should end on page {#page}, counting from 0': '{drag}，应当停在从 0 数起的第 {page} 页'
'{drag}, {#length} px long, should move the pages with the finger; the lag in px': '{drag} {length} px，页面应当跟随手指；落后的像素数'
a sideways drag should not scroll the list: 横向拖动不应滚动列表
a vertical drag on About should not move the pages: 在 About 页上纵向拖动，不应移动页面
a tap on About should not move the pages: 在 About 页上轻点，不应移动页面
a flick right on the first page should move nothing: 在第一页向右快滑，不应有任何移动
dragging left page by page should reach the last one: 一页一页向左拖动，应当能到达最后一页
a flick left on the last page should move nothing: 在最后一页向左快滑，不应有任何移动
'a {pace} slanted drag up should not move the pages': 斜向上{pace}拖动，不应移动页面
'a {pace} slanted drag up should scroll the list': 斜向上{pace}拖动，应当滚动列表
a tap that jitters within touch slop should click its row: 轻点并在 TouchSlop 以内抖动，应当触发所在行的点击
a tap should not move the pages: 轻点不应移动页面
after a page turn, a tap should click its row: 翻页之后再轻点，应当触发所在行的点击
the glide should move in many frames, not jump: 归位应当分多帧完成，不应跳变
the glide should be over after 600 ms: 600 ms 后，归位应当已经结束
after the glide, the pager should ask for no more frames: 归位结束后，翻页容器不应再请求新的帧
a touch during a glide should stop the pages short of the next: 滑动途中的触摸，应当让页面在到达下一页之前停住
caught pages should stay still under a still finger: 按停之后，手指不动，页面也不应移动
when the finger lifts, the pager should go to the nearest page: 手指抬起后，应当归位到最近的一页
a touch that catches a page should click nothing: 按停页面的触摸不应触发任何点击
a caught page that is dragged back should settle on the nearest: 按停后往回拖动，应当归位到最近的一页
a slanted drag left: 斜着向左拖动
a drag right: 向右拖动
a drag right on About: 在 About 页上向右拖动
a drag right that catches a page: 按停页面后向右拖动
'a drag {way} by {#share}% of a page': 向{way}拖动页宽的 {share}%
'a short drag {way} that lifts at {#speed} dp/s': 向{way}拖动一小段，以 {speed} dp/s 的速度抬起
a long drag left that ends in a flick: 向左拖动一大段，再顺势快滑
a long drag left that ends in a flick back: 向左拖动一大段，再反向快滑
a short, fast drag that is cancelled: 快速拖动一小段后被取消
a long drag that is cancelled: 拖动一大段后被取消
slow: 慢速
fast: 快速
left: 左
right: 右
