//! Checks pictures, and makes their thumbnails.

use std::io::Cursor;
use std::sync::Mutex;

use callerid_model::{Invalid, Photo};
use image::error::{LimitError, LimitErrorKind};
use image::{DynamicImage, ImageBuffer, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits};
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
        ImageError::Limits(limit) if limit.kind() == LimitErrorKind::InsufficientMemory => {
            Invalid::new("photo", "unpacks to more than the server has memory for; make it smaller")
        }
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
    let mut picture = decode(decoder)?;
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

/// With 8 bits to a channel. `DynamicImage::from_decoder` would abort where a cap on the process leaves no room.
fn decode(decoder: impl ImageDecoder) -> Result<DynamicImage, ImageError> {
    let no_room = || ImageError::Limits(LimitError::from_kind(LimitErrorKind::InsufficientMemory));
    let ((width, height), color, size) =
        (decoder.dimensions(), decoder.color_type(), decoder.total_bytes() as usize);
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(size).map_err(|_| no_room())?;
    bytes.resize(size, 0);
    decoder.read_image(&mut bytes)?;
    if color.bytes_per_pixel() > color.channel_count() {
        for at in 0..size / 2 {
            bytes[at] = u16::from_ne_bytes([bytes[2 * at], bytes[2 * at + 1]]).to_be_bytes()[0];
        }
        bytes.truncate(size / 2);
    }
    let picture = match color.channel_count() {
        1 => ImageBuffer::from_raw(width, height, bytes).map(DynamicImage::ImageLuma8),
        2 => ImageBuffer::from_raw(width, height, bytes).map(DynamicImage::ImageLumaA8),
        3 => ImageBuffer::from_raw(width, height, bytes).map(DynamicImage::ImageRgb8),
        _ => ImageBuffer::from_raw(width, height, bytes).map(DynamicImage::ImageRgba8),
    };
    picture.ok_or_else(no_room)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_picture_of_sixteen_bits_keeps_its_colours() {
        let (deep, mut file) = (
            ImageBuffer::from_pixel(3, 2, image::Rgba([0xff00_u16, 0x80ff, 0x0012, 0xc000])),
            Cursor::new(Vec::new()),
        );
        deep.write_to(&mut file, ImageFormat::Png).unwrap();
        let thumbnail =
            image::load_from_memory(&check(file.into_inner()).unwrap().thumbnail).unwrap().into_rgba8();
        assert_eq!(thumbnail, ImageBuffer::from_pixel(3, 2, image::Rgba([0xff, 0x80, 0, 0xc0])));
    }
}
