Hold a row: 长按一行
Tap a row: 轻点一行
Hold Send: 长按 Send
Tap Send: 轻点 Send
Hold the link: 长按链接
Hold the words: 长按文字
'Choose {=title}': 选择 {title}
