/** As in package.json; a test keeps the two equal. */
export declare const name = "rdm-publish";
export declare const version = "1.0.0";
