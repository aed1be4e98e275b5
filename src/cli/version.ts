/** The build puts the version from package.json here. */
declare const PACKAGE_VERSION: string;

export const VERSION: string = PACKAGE_VERSION;
