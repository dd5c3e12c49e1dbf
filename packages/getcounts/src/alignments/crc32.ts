export { crc32 } from '@epicseg/io';
