# Gestures
Tap the album: 轻点专辑
Hold the album: 长按专辑
Slide off: 滑出卡片
Tap Coming soon: 轻点 Coming soon

# Titles
a tile with listeners shrinks and grows back: 有监听器的卡片会缩小并恢复
a tile with no listeners shrinks and grows back: 没有监听器的卡片会缩小并恢复
a tap clicks once: 轻点触发一次点击
a hold long-clicks once, and does not click: 按住触发一次长按，不触发点击
sliding off does not click: 滑出卡片不触发点击
a cancelled touch does not click: 被取消的触摸不触发点击
a tile clicks only while it is enabled: 卡片只在启用时触发点击

# Messages
'{what}, with listeners set before addSqueeze': 监听器在 addSqueeze 之前设置时，{what}
'{what}, with listeners set after addSqueeze': 监听器在 addSqueeze 之后设置时，{what}
'“{=id}” should shrink while a finger is on it': 手指按着时，卡片“{id}”应当缩小
'“{=id}” should be back at full size after {=action}': '{action} 之后，卡片“{id}”应当恢复原来的大小'
a tap should click once: 轻点应当触发一次点击
a tap that wobbles should click once: 带抖动的轻点应当触发一次点击
'a hold on “{=id}” should long-click and no more': 按住卡片“{id}”应当只触发一次长按
a tap after a hold should click once: 长按之后再轻点，应当触发一次点击
a finger that slides off should neither click nor long-click: 手指滑出卡片，不应触发点击或长按
the tile should be back at full size: 卡片应当恢复原来的大小
CANCEL should neither click nor long-click: CANCEL 不应触发点击或长按
a disabled tile should not click: 禁用的卡片不应触发点击
a tile that is enabled again should click: 重新启用的卡片应当能触发点击
