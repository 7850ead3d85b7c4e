//! Checks pictures, and makes their thumbnails.

use std::io::Cursor;
use std::sync::Mutex;

use callerid_model::{Invalid, Photo};
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits};
use sha2::{Digest, Sha256};

use crate::limits::{PHOTO_BYTES, PHOTO_PIXELS};

/// The longer side of a thumbnail.
const THUMBNAIL_PIXELS: u32 = 128;

/// Pictures that unpack to more are decoded one at a time.
const LARGE_BYTES: u64 = 2 << 20;

/// The photo in a JPEG, PNG, GIF or WebP file. All of it is decoded, so whatever passes can be shown.
pub fn check(image: Vec<u8>) -> Result<Photo, Invalid> {
    Invalid::if_over("photo", image.len(), PHOTO_BYTES, "bytes")?;
    let thumbnail = thumbnail(&image).map_err(|error| match error {
        ImageError::Limits(_) => {
            Invalid::new("photo", format!("is over the limit of {PHOTO_PIXELS} pixels a side"))
        }
        ImageError::Unsupported(_) => Invalid::new("photo", "is not a JPEG, PNG, GIF or WebP image"),
        _ => Invalid::new("photo", "is a damaged image"),
    })?;
    let id = Sha256::digest(&image)[..16].iter().map(|byte| format!("{byte:02x}")).collect();
    Ok(Photo { id, image, thumbnail })
}

/// The media type of an image that has been checked, or of its thumbnail.
pub fn media_type(image: &[u8]) -> &'static str {
    image::guess_format(image).map_or("application/octet-stream", |format| format.to_mime_type())
}

fn thumbnail(image: &[u8]) -> Result<Vec<u8>, ImageError> {
    let (mut reader, mut limits) =
        (ImageReader::new(Cursor::new(image)).with_guessed_format()?, Limits::default());
    (limits.max_image_width, limits.max_image_height) = (Some(PHOTO_PIXELS), Some(PHOTO_PIXELS));
    reader.limits(limits);
    let mut decoder = reader.into_decoder()?;
    // A small file can unpack to 128 MiB. It waits for its turn, since a refusal would lose an imported photo.
    static LARGE: Mutex<()> = Mutex::new(());
    let _turn = (decoder.total_bytes() > LARGE_BYTES).then(|| LARGE.lock());
    let orientation = decoder.orientation()?;
    let mut picture = DynamicImage::from_decoder(decoder)?;
    if picture.width().max(picture.height()) > THUMBNAIL_PIXELS {
        picture = picture.thumbnail(THUMBNAIL_PIXELS, THUMBNAIL_PIXELS);
    }
    // Cameras save a portrait on its side, with a note that the thumbnail will not have.
    picture.apply_orientation(orientation);

    let mut file = Cursor::new(Vec::new());
    if picture.color().has_alpha() {
        picture.into_rgba8().write_to(&mut file, ImageFormat::Png)?;
    } else {
        picture.into_rgb8().write_to(&mut file, ImageFormat::Jpeg)?;
    }
    Ok(file.into_inner())
}
