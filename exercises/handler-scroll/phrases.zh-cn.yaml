# Gestures
Start twice, then stop: 启动两次再停止
Start: 启动
Busy or not: 切换繁忙状态
Stop: 停止

# Titles
moves at the speed that it is given: 以指定的速度移动
wraps round at loopWidth: 到达 loopWidth 时绕回
steps on its handler, at least every 34 ms: 在传入的 Handler 上执行，至少每 34 ms 一步
keeps its speed when the handler is late: Handler 有延迟时速度不变
keeps what a step has left over when it wraps: 绕回时保留这一步余下的距离
changes speed with no jump and no second loop: 改变速度时不跳变，也不多出一个循环
stops where it is: 停在当前位置
ends its loop when the view leaves its window: View 离开窗口时结束循环

# Messages
'{#ms} ms at {#speed} px/s should take scrollX from {#from} to about {#wanted}, not {#found}': 以 {speed} px/s 运行 {ms} ms，scrollX 应当从 {from} 变为约 {wanted}，实际为 {found}
'{#ms} ms at {#speed} px/s, with one late step across loopWidth, should take scrollX from {#from} to about {#wanted}, not {#found}': 以 {speed} px/s 运行 {ms} ms，其中越过 loopWidth 的那一步有延迟，scrollX 应当从 {from} 变为约 {wanted}，实际为 {found}
'with messages {#late} ms late, {run}': 消息延迟 {late} ms 时，{run}
'after a second start, {run}': 再次调用 start 之后，{run}
'after a stop, {run}': 停止后重新启动，{run}
at 500 px/s no step should be longer than 34 ms is worth: 速度为 500 px/s 时，每一步都不应超过 34 ms 对应的距离
the ticker should have moved: 跑马灯应当已经移动
the ticker should wait for the handler that it was given: 跑马灯应当等传入的 Handler 执行消息时才移动
a second start should not add a second loop: 再次调用 start，不应多出一个循环
stop() should leave the ticker where it is: stop() 应当让跑马灯停在当前位置
after stop() the loop should end: 调用 stop() 之后，循环应当结束
the loop should end when the view has left its window: View 离开窗口后，循环应当结束
