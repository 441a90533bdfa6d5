export const APP_WRITERS = ['Application.ReadWrite.All'];
export const APP_READERS = [...APP_WRITERS, 'Application.Read.All', 'Directory.Read.All'];
