import common from './common.json';
import content from './content.json';
import html from './html.json';
import mail from './mail.json';
import pdf from './pdf.json';

export const documents = { common, content, html, mail, pdf };
