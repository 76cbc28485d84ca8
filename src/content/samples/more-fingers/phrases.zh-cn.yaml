First lifts first: 第一指先抬起
Second lifts first: 第二指先抬起
Two down, two up: 两指按下再抬起
Three take turns: 三指轮换
Both buttons: 同时按两个按钮
Accept, then margin: 先 Accept，后空白处
Margin, then Accept: 先空白处，后 Accept
Draw a tick: 画一个对勾
Move with two: 双指移动
Two, then one: 先双指，后单指
