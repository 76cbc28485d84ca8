# Gestures
Hold a photo: 长按照片
Tap a photo: 轻点照片
Hold the upload: 长按上传中的照片

# Titles
a tap opens the photo: 轻点会打开照片
a long press selects the photo and does not open it: 长按会选中照片，不打开它
a long press opens a photo that cannot be selected: 长按不能选中的照片，会打开它
a long press follows the state of the upload: 长按的结果随上传状态变化
a tap opens the photo after a long press: 长按之后，轻点仍能打开照片
a tap opens the photo after a long press that slid off: 长按并滑出照片之后，轻点仍能打开照片
a tap opens the photo after a long press that was cancelled: 长按被取消之后，轻点仍能打开照片

# Messages
'a tap of {#time} ms should only open the photo': 持续 {time} ms 的轻点，应当只打开照片
a long press should select while the finger is down: 长按应当在手指还按着时选中照片
lifting after a long press should not open the photo: 长按之后抬起手指，不应打开照片
nothing should happen to an uploading photo until the finger lifts: 手指抬起之前，正在上传的照片不应有任何反应
a long press on an uploading photo should open it: 长按正在上传的照片，应当打开它
a photo that has finished uploading should be selected: 长按已经上传完的照片，应当选中它
a photo that has begun to upload should open: 长按刚开始上传的照片，应当打开它
a tap after a long press should open the photo: 长按之后再轻点，应当打开照片
a long press that slid off should only select: 长按后滑出照片，应当只选中它
a long press that was cancelled should only select: 长按后被取消，应当只选中照片
the next tap should open the photo: 接下来的轻点应当打开照片
