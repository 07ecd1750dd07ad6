/** This module is made by `packaging/python-sandbox.ts`. */
declare module "virtual:python-sandbox" {
  const code: string;
  export default code;
}
