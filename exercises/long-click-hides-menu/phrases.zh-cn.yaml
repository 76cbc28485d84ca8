# Gestures
Hold a photo: 长按照片
Hold an upload: 长按上传中的照片
Tap a photo: 轻点照片

# Titles
holding a photo selects it and opens its menu: 长按照片会选中它并打开菜单
the menu opens at the finger: 菜单在手指处打开
holding a photo that is uploading does not open it: 长按上传中的照片不会打开它
a photo gets its menu when its upload ends: 上传结束后，照片就有了菜单
a tap opens a photo: 轻点会打开照片

# Messages
holding a photo should open its menu: 长按照片，应当打开它的菜单
holding a photo should select it once, and not open it: 长按照片，应当选中它一次，且不打开照片
the menu should be a popup with its corner at the finger: 菜单应当是弹窗，左上角位于手指处
holding a photo that is uploading should select it once, and not open it: 长按上传中的照片，应当选中它一次，且不打开照片
a photo that is uploading should show no menu: 上传中的照片不应显示菜单
once the upload has ended, holding the photo should open its menu: 上传结束后再长按照片，应当打开它的菜单
a tap should open the photo and not select it, also after a long press: 轻点应当打开照片而不选中它，之前长按过也一样
