# The camera is connected, and what the microphone hears is played, at CD quality.
camera ../../samples/video-window/ball.y4m
microphone ../../samples/echo/pluck.wav
audio capture 0x180000 0x4000 44100 s16 stereo
audio loop 0x180000 0x4000 44100 s16 stereo
load sharpen.uc
