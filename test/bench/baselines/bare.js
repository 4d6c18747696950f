import { fdatasyncSync, openSync, writeSync } from 'node:fs';
import { createServer } from 'node:http';
import { Server } from 'socket.io';

// Passes each message on to everybody. Given a file, it first flushes the message to it.
const file = process.argv[2] && openSync(process.argv[2], 'a');
const http = createServer().listen(0, '127.0.0.1', () =>
  console.log(JSON.stringify({ url: `http://127.0.0.1:${http.address().port}` })),
);
const io = new Server(http);
io.on('connection', (socket) =>
  socket.on('command', (message) => {
    if (file) {
      writeSync(file, JSON.stringify(message));
      fdatasyncSync(file);
    }
    io.emit('update', message);
  }),
);
