# Gestures
Play slowly: 慢速播放
Play fast: 快速播放
Pause: 暂停
Back to top: 回到顶部

# Titles
scrolls at a fast speed: 能够快速滚动
keeps going at a slow speed: 慢速时也持续滚动
stops at the end of the script: 到讲稿末尾就停下
pauses where it is, and goes on from there: 原地暂停，并从那里继续
asks for no frames once it has finished: 结束后不再请求新的帧

# Messages
'at {#speed} px/s, {#ms} ms should move it steadily by {#wanted} px, and it moved by {#found}': 速度为 {speed} px/s 时，{ms} ms 内应当匀速移动 {wanted} px，实际移动了 {found} px
it should stop with the end of the script at the bottom of the view: 停下时，讲稿的末尾应当位于 View 底部
pause() should leave the script where it is: pause() 应当让讲稿停在当前位置
while it is paused, nothing should ask for frames: 暂停期间，不应请求新的帧
it should have reached the end: 应当已经滚动到末尾
when it has finished, nothing should ask for frames: 结束之后，不应请求新的帧
