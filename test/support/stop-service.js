export default () => globalThis.stopService();
