// Loaded into the server under test. Any message is answered with its peak resident size, in KiB.
process.on('message', () => process.send?.(process.resourceUsage().maxRSS));
process.channel?.unref();
