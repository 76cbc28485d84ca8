# Gestures
Scroll from a bar: 从调光条上开始滚动
Drag along a bar: 沿调光条拖动
Tap a bar: 轻点调光条

# Titles
the lamp follows a sideways drag: 亮度跟随横向拖动
a tap or a sideways drag saves once: 轻点或横向拖动只保存一次
a vertical drag scrolls the page: 纵向拖动会滚动页面
a scroll saves nothing: 滚动不会触发保存
a scroll leaves the lamp as it was: 滚动之后，亮度保持原样
a drag that the system takes is undone: 被系统接管的拖动会撤销
a level from the wall switch survives a scroll: 墙上开关设置的亮度不受滚动影响

# Messages
the lamp should follow the finger before it lifts: 手指抬起之前，亮度应当跟随手指
nothing should be saved before the finger lifts: 手指抬起之前不应保存
a tap should save its level once: 轻点应当把对应的亮度保存一次
a drag should save its last level once: 拖动应当把最终的亮度保存一次
the lamp should keep the level that was saved: 灯应当保持已保存的亮度
a tap on another bar should save once: 轻点另一个调光条，应当保存一次
a vertical drag from a bar should scroll the page: 从调光条上开始纵向拖动，应当滚动页面
a fast scroll should save nothing: 快速滚动不应触发保存
a slow scroll should save nothing: 慢速滚动不应触发保存
a fast scroll should leave the lamp as it was: 快速滚动之后，亮度应当保持原样
a slow scroll should leave the lamp as it was: 慢速滚动之后，亮度应当保持原样
a drag that the system took should save nothing: 被系统接管的拖动不应触发保存
the lamp should go back to its level before the drag: 灯应当恢复到拖动之前的亮度
the next drag should save as usual: 下一次拖动应当照常保存
a scroll should leave the level that the wall switch set: 滚动之后，亮度应当仍是墙上开关设置的值
